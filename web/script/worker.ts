/** Runs one job at a time, in a copy of the program with a memory of its own. */
import type { Order, Report } from "./jobs";
import { Program } from "./program";

let started: Promise<Program> | undefined;

function report(message: Report): undefined {
  postMessage(message);
}

async function run({ code, job }: Order): Promise<void> {
  started ??= Program.start(code, { browser_job_progress: report });
  const program = await started;
  const address = program.copyIn(job);
  program.call("web_run_job", address);
  report(program.bytes(address, job.length).slice());
  program.call("web_release", address);
}

onmessage = (event: MessageEvent<Order>): void => {
  run(event.data).catch(() => {
    report(new Uint8Array());
  });
};
