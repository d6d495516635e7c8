import path from 'node:path';
import type { Files } from './files.ts';

const MEDIA_TYPES: Record<string, string> = {
  '.apng': 'image/apng',
  '.avif': 'image/avif',
  '.bmp': 'image/bmp',
  '.cur': 'image/x-icon',
  '.eot': 'application/vnd.ms-fontobject',
  '.gif': 'image/gif',
  '.ico': 'image/x-icon',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.mp3': 'audio/mpeg',
  '.mp4': 'video/mp4',
  '.ogg': 'audio/ogg',
  '.otf': 'font/otf',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.ttf': 'font/ttf',
  '.wav': 'audio/wav',
  '.webm': 'video/webm',
  '.webp': 'image/webp',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
};

function mediaType(file: string): string | undefined {
  return MEDIA_TYPES[path.extname(file).toLowerCase()];
}

export function isAsset(file: string): boolean {
  return mediaType(file) !== undefined;
}

/** Assets are inlined, because a package cannot know the URL from which an app will serve its files. */
export function dataUrl(files: Files, file: string): string {
  return `data:${mediaType(file) ?? 'application/octet-stream'};base64,${files.bytes(file).toString('base64')}`;
}
