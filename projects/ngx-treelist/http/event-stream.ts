/** A server-sent event. */
export interface ServerSentEvent {
  readonly name: string;
  readonly data: string;
}

/**
 * Reads server-sent events until the stream ends. It calls back for each chunk, also one that is only a heartbeat.
 * `EventSource` would not do: it sends no headers, and hides both statuses and heartbeats.
 */
export async function readEvents(
  body: ReadableStream<Uint8Array>,
  take: (events: readonly ServerSentEvent[]) => void,
): Promise<void> {
  const [reader, decoder] = [body.getReader(), new TextDecoder()];
  let [rest, name, data] = ['', '', [] as string[]];
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    // A last CR may be half of a CRLF.
    const lines = (rest + decoder.decode(chunk.value, { stream: true })).split(/\r\n|\n|\r(?!$)/);
    rest = lines.pop()!;
    const events: ServerSentEvent[] = [];
    for (const line of lines) {
      const [, field, value] = /^([^:]*):? ?(.*)$/s.exec(line)!;
      if (field === 'event') name = value;
      if (field === 'data') data.push(value);
      if (line) continue;
      if (data.length) events.push({ name, data: data.join('\n') });
      [name, data] = ['', []];
    }
    take(events);
  }
}
