import type { Picture } from '../../../../core/chips/picture.ts';
import { Painter } from '../../../figures/screen/paint.ts';

const LEAST_HEIGHT = 720;

/** The whole picture in the shape that it has on a television, with every row of dots equally high. */
export function pngOf(picture: Picture, aspect = 4 / 3): Promise<Blob | null> {
  const { width, height } = picture;
  const small = document.createElement('canvas');
  new Painter().paint(small, picture, { x: 0, y: 0, width, height });
  const large = document.createElement('canvas');
  large.height = height * Math.ceil(LEAST_HEIGHT / height);
  large.width = Math.round(large.height * aspect);
  const context = large.getContext('2d') as CanvasRenderingContext2D;
  context.imageSmoothingEnabled = false;
  context.drawImage(small, 0, 0, large.width, large.height);
  return new Promise((resolve) => large.toBlob(resolve));
}
