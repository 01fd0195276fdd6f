import { Command, Option } from "commander";
import packageFile from "../../package.json";
import { InputError, NoAnswerError } from "../read";
import { SCHEDULE_VIEWS } from "../results/schedule/views";
import { TIMELINE_VIEWS } from "../results/timeline/views";
import { withFlags } from "./fixes";
import { FORMATS, printable } from "./output";
import { ServeOptions, serve } from "./serve";
import { ONE_COPY, deploy } from "./site";
import {
  FileCommand,
  allocate,
  forecast,
  optimize,
  orders,
  plan,
  read,
  scenarios,
  schedule,
  sensitivity,
  service,
} from "./solving";
import { timeline } from "./timeline";

const warn = (message: string): void => console.error(`epq: ${printable(message)}`);

const program = new Command("epq")
  .description("Finds the best production rate, lot size and price, and serves or deploys the Excel add-in.")
  .version(packageFile.version)
  .addHelpText("after", "\nExit status: 0 done, 1 bad input, 2 no best plan.");

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function fileCommand(name: string, description: string, run: FileCommand): Command {
  return program
    .command(name)
    .description(description)
    .argument("<file>", "a CSV, TSV or xlsx file; - for standard input")
    .argument("[tables...]", "further files, such as a sales history or a stock list, to join by product")
    .option("--sheet <name>", "the sheet of an xlsx file")
    .option("--join <sheet>", "a further sheet of that file, to join by product; may be repeated", repeated)
    .option("--range <cells>", "the cells to read, such as A1:B20")
    .addOption(new Option("--format <format>", "how to print the result").choices(FORMATS).default("table"))
    .option("--set <label=value>", "override an input; may be repeated", repeated)
    .option("--map <yours=ours>", "take one of your labels for one of ours, or for ignore; may be repeated", repeated)
    .option("--shared <file>", "a block of inputs that overrides every product's")
    .option("--encoding <name>", "the code page of a text file, such as windows-1251")
    .addOption(new Option("--decimal <mark>", "the decimal mark of numbers held as text").choices([".", ","]))
    .action((file, others, options) => run(file, { ...options, others }, warn));
}

fileCommand("plan", "print the best lot, its cost and its saving, for one product or each of a list", plan);
fileCommand("orders", "print what to order or make now, most urgent first", orders);
fileCommand("service", "print what each step of service costs in safety stock", service).option(
  "--levels <shares>",
  "the service levels, such as 90%,95%,99% (default: seven from 80% to 99.5%)",
);
fileCommand("read", "print how each label was taken", read);
fileCommand("scenarios", "print the best plan for each column of values, and how it differs from the first", scenarios);
fileCommand("optimize", "print the best plan with its profit, bound and limits", optimize);

fileCommand("forecast", "print each product's demand in the coming periods, from its past sales", forecast).option(
  "--periods <count>",
  "how many periods ahead (default: 12 months, 13 weeks or 28 days)",
);
fileCommand("allocate", "print the best lots under a shared space limit or stock budget", allocate);
fileCommand("schedule", "print a repeating schedule for products that share a line", schedule).addOption(
  new Option("--view <view>", "which table to print").choices(Object.keys(SCHEDULE_VIEWS)).default("products"),
);
fileCommand("timeline", "print what to make and buy in each period, within the hours available", timeline).addOption(
  new Option("--view <view>", "which table to print").choices(TIMELINE_VIEWS).default("orders"),
);

fileCommand("sensitivity", "print how the best plan moves as each input changes", sensitivity)
  .option("--parameters <labels>", "the inputs to change, such as K,h (default: all that are not 0)")
  .option("--changes <shares>", "the changes, such as -10%,10% (default: 25% and 50% either way)")
  .addOption(
    new Option("--measure <measure>", "what to report the change in").choices(["profit", "cost"]).default("profit"),
  );

program
  .command("serve")
  .description("serve the add-in over HTTPS to this machine")
  .option("--port <number>", "the port; 0 picks a free one", "3000")
  .option("--cert <file>", "a PEM certificate for localhost")
  .option("--key <file>", "its private key")
  .action(async (options: ServeOptions) => {
    const address = await serve(options, warn);
    console.log(
      `Serving EPQ at ${address}\nIts manifest is ${address}manifest.xml\n${ONE_COPY}\nPress Ctrl+C to stop.`,
    );
  });

program
  .command("deploy")
  .description("write the add-in as a static site, with a manifest for its address")
  .requiredOption("--url <address>", "where the site will be hosted, such as https://tools.example.com/epq")
  .requiredOption("--out <folder>", "the folder to write")
  .action(({ url, out }: { url: string; out: string }) => {
    console.log(`Wrote ${out}. Host its contents at ${deploy(url, out)} and give its manifest.xml to Excel.`);
    console.log(ONE_COPY);
  });

// A reader such as `head` may stop early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

program.parseAsync().catch((error: Error) => {
  for (const message of error instanceof InputError ? error.problems.map(withFlags) : [error.message]) warn(message);
  process.exitCode = error instanceof NoAnswerError ? 2 : 1;
});
