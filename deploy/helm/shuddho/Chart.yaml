apiVersion: v2
name: shuddho
description: Workers that check Bangla spelling and grammar on a Kafka stream
type: application
version: 0.1.0
appVersion: "0.1.0"
kubeVersion: ">=1.27.0-0"
keywords: [bangla, bengali, spelling, grammar, kafka]
