import { writeFileSync } from 'node:fs';
import { manifest } from '../dist/platforms/slack/manifest.js';

writeFileSync('docs/slack-manifest.json', `${JSON.stringify(manifest(), null, 2)}\n`);
