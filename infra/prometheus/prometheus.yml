global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: nuthatch
    metrics_path: /q/metrics
    # Compose gives a service's name the address of each replica.
    dns_sd_configs:
      - { names: [registry-api, doc-converter, bundle-builder], type: A, port: 8080 }
    relabel_configs:
      - { source_labels: [__meta_dns_name], target_label: service }
