# Two replicas of each service behind nginx, which ends TLS. docs/operating.md says what to put in .env and certs/.
name: proofplay

x-service: &service
  restart: unless-stopped
  read_only: true
  tmpfs: ["/tmp:exec"]
  cap_drop: [ALL]
  mem_limit: 800m
  stop_grace_period: 15s
  deploy: {replicas: 2}

services:
  proxy:
    image: nginx:1.28
    restart: unless-stopped
    ports: ["443:443"]
    volumes:
      - ./nginx/proofplay.conf:/etc/nginx/conf.d/default.conf:ro
      - ./certs:/etc/nginx/certs:ro
    configs:
      - {source: upstreams, target: /etc/nginx/upstreams.conf}
      - {source: public, target: /etc/nginx/public.conf}
      - {source: level-service, target: /etc/nginx/level-service.conf}
      - {source: verifier-service, target: /etc/nginx/verifier-service.conf}
    networks: [outside, site, verifiers]

  web-ui:
    <<: *service
    build: {context: .., dockerfile: deploy/Dockerfile, target: web-ui}
    environment:
      PROOFPLAY_LEVEL_SERVICE_URL: http://proxy:8081
      PROOFPLAY_SITE_SECRET: ${PROOFPLAY_SITE_SECRET:?}
      PROOFPLAY_TRUSTED_PROXIES: 10.231.1.0/24
      PROOFPLAY_PUBLIC_URL: ${PROOFPLAY_PUBLIC_URL:-}
    networks: [site]

  level-service:
    <<: *service
    build: {context: .., dockerfile: deploy/Dockerfile, target: level-service}
    # An export passes through a file, which can be too large for memory.
    tmpfs: []
    volumes: [/tmp]
    env_file: .env
    environment:
      PROOFPLAY_DATABASE_URL: jdbc:postgresql://database/proofplay
      PROOFPLAY_DATABASE_USER: proofplay
      PROOFPLAY_VERIFIER_URL: http://proxy:8082
      PROOFPLAY_ADMIN_PASSWORD: ${PROOFPLAY_ADMIN_PASSWORD:?}
    depends_on:
      database: {condition: service_healthy}
    # It goes outside only to send email.
    networks: [site, data, outside]

  verifier-service:
    <<: *service
    build: {context: .., dockerfile: deploy/Dockerfile, target: verifier-service}
    mem_limit: 2560m
    environment:
      PROOFPLAY_VERIFIER_SECRET: ${PROOFPLAY_VERIFIER_SECRET:?}
    networks: [verifiers]

  database:
    image: postgres:17
    restart: unless-stopped
    command: [postgres, -c, shared_buffers=2GB, -c, random_page_cost=1.1, -c, max_wal_size=4GB, -c, commit_delay=1000]
    shm_size: 256m
    environment:
      POSTGRES_USER: proofplay
      POSTGRES_PASSWORD: ${PROOFPLAY_DATABASE_PASSWORD:?}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck: {test: [CMD, pg_isready, -h, 127.0.0.1, -U, proofplay], interval: 5s}
    networks: [data]

configs:
  upstreams:
    content: |
      resolver 127.0.0.11 valid=5s;
      upstream web-ui { zone web-ui 64k; server web-ui:8080 resolve; }
      upstream pages { zone pages 64k; hash $$remote_addr consistent; server web-ui:8080 resolve; }
      upstream level-service { zone level-service 64k; server level-service:8080 resolve; }
      upstream verifier-service { zone verifier-service 64k; least_conn; server verifier-service:8080 resolve; }
  public:
    content: |
      listen 443 ssl;
      ssl_certificate certs/fullchain.pem;
      ssl_certificate_key certs/privkey.pem;
      ssl_protocols TLSv1.2 TLSv1.3;
  level-service:
    content: listen 8081; allow 10.231.1.0/24; deny all;
  verifier-service:
    content: listen 8082;

networks:
  outside: {}
  site: {internal: true, ipam: {config: [{subnet: 10.231.1.0/24}]}}
  verifiers: {internal: true}
  data: {internal: true}

volumes:
  database: {}
