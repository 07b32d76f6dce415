FROM python:3.11-slim

WORKDIR /source
COPY pyproject.toml README.md app.py ./
COPY d3learn d3learn
COPY content content
COPY question_banks question_banks
COPY static static
RUN python -m venv /opt/d3learn
RUN /opt/d3learn/bin/pip install --no-cache-dir .
RUN install -d -o 10001 -g 10001 -m 700 /data

ENV PATH=/opt/d3learn/bin:$PATH
ENV D3LEARN_DATA=/data
USER 10001:10001
WORKDIR /data
VOLUME /data
EXPOSE 8000
HEALTHCHECK --start-period=60s CMD ["python", "-c", "import urllib.request as r; r.build_opener(r.ProxyHandler({})).open('http://127.0.0.1:8000/readyz', timeout=5)"]
CMD ["d3learn", "serve", "--host", "0.0.0.0", "--port", "8000"]
