apiVersion: 1
providers:
  - name: shuddho
    type: file
    options: {path: /etc/grafana/dashboards}
