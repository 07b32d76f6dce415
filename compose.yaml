# d3learn on PostgreSQL, for a TLS proxy on the same host. See docs/operating.md.
services:
  app:
    build: .
    restart: unless-stopped
    stop_grace_period: 30s
    environment:
      D3LEARN_BASE_URL: ${D3LEARN_BASE_URL:?the public address}
      D3LEARN_DATABASE_URL: postgresql://d3learn@database/d3learn
      D3LEARN_PROXIES: ${D3LEARN_PROXIES:-1}
      PGPASSWORD: ${POSTGRES_PASSWORD:?a password for the database}
      # These are passed on from the shell or from .env, where they are set.
      D3LEARN_TRUSTED_HOSTS:
      D3LEARN_REQUESTS_PER_MINUTE:
      D3LEARN_SMTP_URL:
      D3LEARN_MAIL_FROM:
      D3LEARN_OIDC_ISSUER:
      D3LEARN_OIDC_CLIENT_ID:
      D3LEARN_OIDC_CLIENT_SECRET:
      D3LEARN_OIDC_TRUSTED_DOMAINS:
      D3LEARN_SECRETS_KEY:
      D3LEARN_METRICS_TOKEN:
      D3LEARN_RETENTION_MONTHS:
      D3LEARN_EDITION:
      D3LEARN_CONTENT:
    ports: ["127.0.0.1:8000:8000"]
    volumes: ["data:/data"]
    depends_on:
      database: {condition: service_healthy}
  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?a password for the database}
    configs:
      - {source: owner, target: /docker-entrypoint-initdb.d/owner.sql}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "d3learn"]
      interval: 5s
configs:
  # Run once, on an empty volume. The superuser is left with the container's own socket.
  owner:
    content: |
      \getenv password POSTGRES_PASSWORD
      CREATE ROLE d3learn LOGIN PASSWORD :'password';
      CREATE DATABASE d3learn OWNER d3learn;
      ALTER ROLE postgres PASSWORD NULL;
volumes:
  data:
  database:
