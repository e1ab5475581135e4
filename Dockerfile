FROM python:3.11-slim

WORKDIR /app
COPY requirements.txt ./
RUN python -m pip install --no-cache-dir -r requirements.txt
COPY Procfile ./
COPY bot bot
COPY games games
COPY persistence persistence
RUN python -m compileall -q .

# The working folder holds the database and its backups. No VOLUME line names it, as Railway refuses one.
RUN useradd --uid 1000 --home-dir /data --create-home senatus
USER senatus
WORKDIR /data
ENV PYTHONPATH=/app
CMD ["python", "-m", "bot"]
