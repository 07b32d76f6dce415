# d3learn on PostgreSQL, for a TLS proxy on the same host. See docs/operating.md.
services:
  app:
    build: .
    restart: unless-stopped
    stop_grace_period: 30s
    environment:
      D3LEARN_BASE_URL: ${D3LEARN_BASE_URL:?the public address}
      D3LEARN_DATABASE_URL: postgresql://d3learn@database/d3learn
      D3LEARN_PROXIES: "1"
      PGPASSWORD: ${POSTGRES_PASSWORD:?a password for the database}
    ports: ["127.0.0.1:8000:8000"]
    volumes: ["data:/data"]
    depends_on:
      database: {condition: service_healthy}
  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: d3learn
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?a password for the database}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "d3learn"]
      interval: 5s
volumes:
  data:
  database:
