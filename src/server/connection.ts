import {
  type Connection,
  createConnection,
  ErrorCodes,
  type Message,
  type ResponseMessage,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";

/** A connection on standard input and output. The process ends with it. */
export function connect(isShutDown: () => boolean): Connection {
  const reader = new StreamMessageReader(process.stdin);
  const writer = new StreamMessageWriter(process.stdout, {
    contentTypeEncoder: { name: "application/json", encode: async (message) => encode(message) },
  });
  const connection = createConnection(reader, writer);
  reader.onError(({ message }) => {
    const error = {
      code: ErrorCodes.ParseError,
      message: `This message cannot be read: ${message}`,
    };
    void writer.write({ jsonrpc: "2.0", id: null, error } satisfies ResponseMessage as Message);
  });
  const end = (): never => process.exit(isShutDown() ? 0 : 1);
  // A client may write `shutdown` and `exit` and close the pipe at once: those are read first.
  reader.onClose(() => setTimeout(end, 100));
  writer.onError(end);
  return connection;
}

/** A byte of a file that is not UTF-8 is a lone surrogate here, which some clients cannot read. */
function encode(message: Message): Uint8Array {
  const json = JSON.stringify(message);
  const wellFormed = (escape: string): string => (escape.length > 2 ? "\ufffd" : escape);
  return Buffer.from(json.includes("\\ud") ? json.replace(/\\(?:ud...|.)/g, wellFormed) : json);
}
