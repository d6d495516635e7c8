export interface VideoSource {
  src: string;
  type?: string;
}

export interface VideoOptions {
  autoplay?: boolean;
  loop?: boolean;
  muted?: boolean;
  poster?: string;
}
