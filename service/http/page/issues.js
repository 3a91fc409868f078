// Issues as the page holds them: those of /v1/check, with `start` and `end` in UTF-16 units as JavaScript counts.
import { element } from "./dom.js";

export const fromResult = (result) =>
  result.issues.map((issue) => ({ ...issue, start: issue.utf16[0], end: issue.utf16[1] }));

/** The issues that an edit did not touch, at their new places. They stand in until the next answer comes. */
export function afterEdit(issues, before, after) {
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  while (head < shortest && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shortest - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const shift = after.length - before.length;
  return issues.flatMap((issue) => {
    if (issue.end < head) return [issue];
    if (issue.start > before.length - tail) return [{ ...issue, start: issue.start + shift, end: issue.end + shift }];
    return [];
  });
}

/** The text cut at its issues, with `replace(issue)` in the place of each. */
export function pieces(text, issues, replace) {
  const parts = [];
  let at = 0;
  for (const issue of issues) {
    parts.push(text.slice(at, issue.start), replace(issue));
    at = issue.end;
  }
  return [...parts, text.slice(at)];
}

const withSpacesShown = (text) => text.replace(/^\s+|\s+$|\s{2,}/g, (spaces) => "␣".repeat(spaces.length));

/** What an issue says and offers, for the list and for the bubble. */
export function card(issue, { accept, ignore }) {
  const choices = issue.suggestions.map((suggestion) =>
    element("button", { type: "button", onclick: () => accept(suggestion) }, withSpacesShown(suggestion) || "Remove"),
  );
  return [
    element(
      "div",
      { className: "heading" },
      element("b", {}, issue.kind),
      issue.applied ? "the stream corrects this" : "",
      element("button", { type: "button", className: "quiet", onclick: ignore }, "Ignore"),
    ),
    element("div", { className: "choices", lang: "bn" }, element("span", {}, withSpacesShown(issue.text)), ...choices),
    element("p", { lang: "bn" }, issue.message),
    element("p", { className: "english", lang: "en" }, issue.message_en),
  ];
}
