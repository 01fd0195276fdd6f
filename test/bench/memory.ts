// Run in a process of its own, so that the peak is this list's alone. Prints megabytes.
import { built, productList } from "./lists";

void built.OPTIMIZE(productList(100_000)).then(() => console.log(process.resourceUsage().maxRSS / 1024));
