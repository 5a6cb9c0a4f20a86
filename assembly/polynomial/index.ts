export { allocateArray, reset } from "../shared/arena";
