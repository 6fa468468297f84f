// What @ff/dickson and @ff/lfds build on. It is no part of the public API.
export { oneBinomialFactor } from "../factoring/one-factor.ts";
export { orderModuloPart } from "../structure/order.ts";
