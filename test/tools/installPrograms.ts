import { PROGRAM_NAMES, installIfMissing, pathOf } from "./programs";

for (const program of PROGRAM_NAMES) {
  installIfMissing(program);
  console.log(`${program}: ${pathOf(program)}`);
}
