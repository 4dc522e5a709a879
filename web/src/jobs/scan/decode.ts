/** Finds a QR code's text in a camera frame or a photo. */
import decodeQR from "qr/decode.js";

/** A photo's longer side, in the order tried. The first keeps within the largest canvas of an iPad. */
const PHOTO_SIDES = [4000, 2400, 1400];
const canvas = document.createElement("canvas");

function decode(image: CanvasImageSource, width: number, height: number, timeLimit: number) {
  Object.assign(canvas, { width, height });
  const pen = canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
  // A transparent ground would read as black.
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, width, height);
  pen.imageSmoothingQuality = "high";
  pen.drawImage(image, 0, 0, width, height);
  try {
    return decodeQR(pen.getImageData(0, 0, width, height), { effort: Infinity, timeLimit });
  } catch {
    // This is how the decoder says that it found no code.
    return undefined;
  } finally {
    canvas.width = 0;
  }
}

export function codeInFrame(video: HTMLVideoElement): string | undefined {
  return video.videoWidth ? decode(video, video.videoWidth, video.videoHeight, 40) : undefined;
}

/** Rejects with an Error whose message says what to do. */
export async function codeInPhoto(file: File): Promise<string> {
  const photo = await createImageBitmap(file).catch(() => {
    throw new Error(`${file.name} is not a picture that this browser can open. Choose a JPEG or PNG photo.`);
  });
  try {
    for (const side of PHOTO_SIDES) {
      const scale = Math.min(2, side / Math.max(photo.width, photo.height));
      const text = decode(photo, Math.ceil(photo.width * scale), Math.ceil(photo.height * scale), 500);
      if (text !== undefined) return text;
    }
  } finally {
    photo.close();
  }
  throw new Error(
    "No QR code could be read in that photo. Take it closer and square on, with the whole code sharp.",
  );
}
