// The dev server passes /api/ on to projects/showcase-api. scripts/start.mjs sets API_PORT.
const unavailable = { code: 'unavailable', message: 'The API server is not running.' };

export default {
  '^/api/': {
    target: `http://127.0.0.1:${process.env.API_PORT || 4201}`,
    // Tells the API who is asking, so that it can refuse other machines when the dev server is open to them.
    xfwd: true,
    configure(proxy) {
      proxy.on('error', (error, request, response) => {
        if (response.headersSent) return response.destroy();
        response.writeHead(503, { 'content-type': 'application/json', 'retry-after': 1 });
        response.end(JSON.stringify(unavailable));
      });
      // A change feed must break in the browser when it breaks here, or the browser would never reconnect.
      proxy.on('proxyRes', (upstream, request, response) => {
        upstream.on('close', () => upstream.complete || response.destroy());
      });
    },
  },
};
