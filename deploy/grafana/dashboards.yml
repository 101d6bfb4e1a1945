apiVersion: 1
providers:
  - name: Order Up
    type: file
    options:
      path: /etc/orderup
