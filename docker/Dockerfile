# From the repository's root: docker build -f docker/Dockerfile -t shuddho:0.1.0 .
FROM python:3.11-slim-bookworm AS build
ENV PIP_NO_CACHE_DIR=1 PIP_DISABLE_PIP_VERSION_CHECK=1 SHUDDHO_CACHE_DIR=/opt/shuddho/cache
WORKDIR /src

# Dependencies first, so that a change of code keeps their layer. Wheels only, since there is no compiler here.
COPY requirements.lock ./
RUN python -m venv --without-pip /opt/shuddho \
    && python -m pip --python /opt/shuddho/bin/python install --only-binary :all: -r requirements.lock

COPY pyproject.toml README.md LICENSE* ./
COPY shuddho shuddho
COPY lexicon_loader lexicon_loader
COPY service service
# The starter model is built now, since a read-only container could not keep it.
RUN python -m pip --python /opt/shuddho/bin/python install --no-deps . \
    && /opt/shuddho/bin/python -P -c "from shuddho import Checker; Checker()"

FROM python:3.11-slim-bookworm
COPY --from=build /opt/shuddho /opt/shuddho
ENV PATH=/opt/shuddho/bin:$PATH \
    PYTHONUNBUFFERED=1 \
    OPENBLAS_NUM_THREADS=1 \
    SHUDDHO_CACHE_DIR=/opt/shuddho/cache \
    SHUDDHO_HTTP_HOST=0.0.0.0
USER 10001:10001
EXPOSE 8080
ENTRYPOINT ["shuddho"]
CMD ["worker"]
