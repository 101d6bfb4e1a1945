global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [rules.yml]

scrape_configs:
  - job_name: orderup
    metrics_path: /actuator/prometheus
    authorization:
      credentials_file: /prometheus/token
    static_configs:
      - targets: ["kitchen:8080", "server:8080", "ledger:8080"]
