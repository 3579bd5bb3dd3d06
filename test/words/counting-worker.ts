import { parentPort, workerData } from "node:worker_threads";
import { WordCounter } from "../../src/words/index.js";

const counter = new WordCounter();
counter.processText(workerData as string);
parentPort?.postMessage(counter.toJSON());
