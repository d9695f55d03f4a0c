// A description is built in one of these views:
// - `declared`: as a contract has it;
// - `meaning`: for plain zod to turn a sender's value into the receiver's. It is synchronous, and a codec is its decoded side;
// - `strict`, `strict text`: the same, without the leniencies that a sender does not get;
// - `piped`, before any of those: after a pipe, where a codec decodes as it does in zod;
// - `decoded`: as `meaning`, but a codec is its decoded side after a pipe too, since a sender may pass that;
// - `result`: for plain zod to check a receiver's value.

export const isDecoded = (view) => view !== 'declared' && !view.startsWith('piped')
