export { shellCommand } from '@conformkit/core/internal';
