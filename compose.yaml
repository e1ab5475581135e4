services:
  senatus:
    build: .
    env_file: .env
    environment:
      HEALTH_PORT: "8080"
    volumes:
      - games:/data
    restart: unless-stopped
    healthcheck:
      test: ["CMD", "python", "-c", "import urllib.request as r; r.urlopen('http://127.0.0.1:8080/healthz')"]
      start_period: 30s
    logging:
      driver: local

volumes:
  games:
