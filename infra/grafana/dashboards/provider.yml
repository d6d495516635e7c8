apiVersion: 1
providers:
  - { name: Nuthatch, type: file, options: { path: /etc/grafana/provisioning/dashboards } }
