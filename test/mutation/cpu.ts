/** The processor time of this process so far. Unlike the clock's, it does not grow with other work on the machine. */
export function cpuMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
