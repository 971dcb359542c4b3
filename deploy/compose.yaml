# Two replicas of each service behind nginx, which ends TLS. docs/deploying.md says what to put in .env and certs/.
name: proofplay

# Docker's default driver keeps every line, until the disk is full. This one rotates.
x-logging: &logging {driver: local}

x-service: &service
  logging: *logging
  restart: unless-stopped
  read_only: true
  tmpfs: ["/tmp:exec"]
  cap_drop: [ALL]
  mem_limit: 800m
  stop_grace_period: 15s
  deploy: {replicas: 2}

services:
  proxy:
    image: nginx:1.30
    logging: *logging
    restart: unless-stopped
    ports: ["443:443"]
    volumes:
      - ./nginx/proofplay.conf:/etc/nginx/conf.d/default.conf:ro
      - ./nginx/upstreams.conf:/etc/nginx/upstreams.conf:ro
      - ./certs:/etc/nginx/certs:ro
    configs:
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
    volumes: [/tmp, "backups:/backups"]
    env_file: .env
    environment:
      PROOFPLAY_DATABASE_URL: jdbc:postgresql://database/proofplay
      PROOFPLAY_DATABASE_USER: proofplay
      PROOFPLAY_BACKUP_TO: /backups
      # Docker keeps this volume on the same disk as the database's.
      PROOFPLAY_DATABASE_DISK: /tmp
      PROOFPLAY_VERIFIER_URL: http://proxy:8082
      PROOFPLAY_ADMIN_PASSWORD: ${PROOFPLAY_ADMIN_PASSWORD:?}
    depends_on:
      database: {condition: service_healthy}
    # It goes outside for email, sign-in providers and webhooks.
    networks: [site, data, outside]

  verifier-service:
    <<: *service
    build: {context: .., dockerfile: deploy/Dockerfile, target: verifier-service}
    mem_limit: 2560m
    environment:
      PROOFPLAY_VERIFIER_SECRET: ${PROOFPLAY_VERIFIER_SECRET:?}
    networks: [verifiers]

  # Makes the scheduled backups, and runs the other commands that need the database. Docker publishes no port of an
  # internal network, so they cannot reach it from the host.
  backup:
    <<: *service
    build: {context: .., dockerfile: deploy/Dockerfile, target: cli}
    deploy: {replicas: 1}
    command: [backup, --every, 1d, --keep, "7", /backups]
    volumes: ["backups:/backups"]
    environment:
      PROOFPLAY_DATABASE_URL: jdbc:postgresql://database/proofplay
      PROOFPLAY_DATABASE_USER: proofplay
      PROOFPLAY_DATABASE_PASSWORD: ${PROOFPLAY_DATABASE_PASSWORD:?}
      PROOFPLAY_PUBLIC_URL: ${PROOFPLAY_PUBLIC_URL:-}
    depends_on:
      database: {condition: service_healthy}
    networks: [data]

  database:
    image: postgres:17
    logging: *logging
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
  public:
    content: |
      listen 443 ssl;
      listen [::]:443 ssl;
      ssl_certificate certs/fullchain.pem;
      ssl_certificate_key certs/privkey.pem;
      ssl_protocols TLSv1.2 TLSv1.3;
  level-service:
    content: listen 8081; allow 10.231.1.0/24; deny all;
  verifier-service:
    content: listen 8082;

networks:
  # Without IPv6 here, Docker would pass every IPv6 visitor on from one address, and they would share its rate limits.
  outside: {enable_ipv6: true}
  site: {internal: true, ipam: {config: [{subnet: 10.231.1.0/24}]}}
  verifiers: {internal: true}
  data: {internal: true}

volumes:
  database: {}
  backups: {}
