// It lives with the shared parts because Panel draws it too, and no primitive imports another.
export { ChatHeader, type ChatHeaderProps } from '../../internal/elements/header';
