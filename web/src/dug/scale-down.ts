/** A picture as a small JPEG. Drawing it anew turns it upright and leaves its metadata behind. */

const LONGEST_SIDE = 1280;
const QUALITY = 0.8;

/** Rejects with an Error whose message says what to do. */
export async function scaledDown(file: File): Promise<Blob> {
  const image = new Image();
  const canvas = document.createElement("canvas");
  image.src = URL.createObjectURL(file);
  try {
    await image.decode();
    const scale = Math.min(1, LONGEST_SIDE / Math.max(image.naturalWidth, image.naturalHeight));
    canvas.width = Math.ceil(image.naturalWidth * scale - 1e-6);
    canvas.height = Math.ceil(image.naturalHeight * scale - 1e-6);
    return await drawn(image, canvas);
  } catch {
    throw new Error(await whyUnread(file));
  } finally {
    URL.revokeObjectURL(image.src);
    // Safari frees a canvas late, and allows few of them.
    canvas.width = 0;
  }
}

function drawn(image: HTMLImageElement, canvas: HTMLCanvasElement): Promise<Blob> {
  return new Promise((resolve, reject) => {
    const context = canvas.getContext("2d");
    if (!context) return reject();
    // A JPEG would turn what is transparent black.
    context.fillStyle = "#fff";
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.imageSmoothingQuality = "high";
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    canvas.toBlob((jpeg) => (jpeg ? resolve(jpeg) : reject()), "image/jpeg", QUALITY);
  });
}

async function whyUnread(file: File): Promise<string> {
  const start = await file
    .slice(4, 12)
    .text()
    .catch(() => "");
  return /^ftyp(he[iv]|m[is]f1)/.test(start)
    ? "This browser cannot read HEIC photos. Save it as a JPEG, or use Take a photo."
    : "This is not a picture that the browser can read. Choose a JPEG or a PNG.";
}
