// npm run test:package. These checks install and build from scratch, which is too slow for npm test.
import "./install.js";
import "./redis.js";
import "./scenario.js";
import "./tour.js";
import "./words.js";
