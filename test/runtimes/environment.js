// Imported first, because support.js copies the environment for its commands as it loads.

// Deno would look for a newer release, and Bun would upload a crash.
process.env.DENO_NO_UPDATE_CHECK = "1";
process.env.DO_NOT_TRACK = "1";

// Printed collections are compared as plain text.
process.env.NO_COLOR = "1";
delete process.env.FORCE_COLOR;
