const PYTHON = `Interpreter Compiler Development Development.Module Development.Embed
  Development.SABIModule NumPy`;

/** Only the find modules that have a closed list, and that fail on any other name. */
const COMPONENTS: ReadonlyMap<string, string> = new Map([
  [
    "CURL",
    `DICT FILE FTP FTPS GOPHER GOPHERS HTTP HTTPS IMAP IMAPS IPFS IPNS LDAP LDAPS MQTT MQTTS POP3 POP3S
    RTMP RTMPS RTSP SCP SFTP SMB SMBS SMTP SMTPS TELNET TFTP WS WSS alt-svc asyn-rr AsynchDNS brotli
    CAcert Debug ECH gsasl GSS-API HSTS HTTP2 HTTP3 HTTPS-proxy HTTPSRR IDN IPv6 Kerberos Largefile
    libz MultiSSL NTLM NTLM_WB PSL SPNEGO SSL SSLS-EXPORT SSPI threadsafe TLS-SRP TrackMemory Unicode
    UnixSockets zstd`,
  ],
  ["Doxygen", "doxygen dot mscgen dia"],
  ["Java", "Runtime Development IdlJ JarSigner"],
  ["JNI", "AWT JVM NativeHelper"],
  ["OpenMP", "C CXX CUDA Fortran"],
  ["OpenSSL", "Crypto SSL"],
  ["Python", PYTHON],
  ["Python2", PYTHON],
  ["Python3", PYTHON],
]);

/** All the components of a package that CMake has a find module for, if they can be listed. */
export function componentsOf(name: string): string[] | undefined {
  return COMPONENTS.get(name)?.split(/\s+/);
}
