import type { Element, Parents, Root, RootContent } from 'hast';
import {
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ElementType,
  type ReactNode,
} from 'react';
import type { UrlTransform } from 'react-markdown';
import { jsxs } from 'react/jsx-runtime';
import { part } from '../../react/styling/use-slots';
import { createMarkerSplitter } from '../citations/markers';
import { withoutTokens } from '../citations/token';
import { itemNumber, lenientNode } from '../lenient/render';
import { Alert } from './alert';
import { cellLengthAttribute } from './cell-length';
import { Code } from './code-block';
import { Details } from './details';
import { directionOfReply, type Direction } from './direction';
import { createGrouper, isGrouped, itemProps } from './groups';
import type { ComponentsByTag } from './host-components';
import { Image } from './image';
import { FootnoteHeading, Link, TaskBox } from './inline';
import { markerRoom } from './marker-room';
import { toPieces } from './long-paragraph';
import { Table } from './table';
import { BREAK, tagOf, textOf } from './text-of';
import { toProps, type Props } from './to-props';

export interface RendererOptions {
  /** Tells this message's footnotes from another's. */
  id: string;
  components: ComponentsByTag;
  urlTransform?: UrlTransform | null;
  strict?: boolean;
  /** Citation markers become marks. */
  cites?: boolean;
}

interface Place {
  depth: number;
  /** The stream is still writing here. */
  live: boolean;
  inSvg: boolean;
  /** A citation's mark may stand here. */
  cites: boolean;
  /** The reply's. */
  direction: Direction;
}

/** Anything deeper is shown as text. */
const MAX_DEPTH = 120;
const BLOCK = /^(p|ul|ol|pre|blockquote|table|h[1-6r]|div|details)$/;
/** In these, brackets have another meaning, or a button cannot stand. */
const UNCITED = /^(a|button|code|pre|math|svg|summary)$/;

const isSeparator = (node: RootContent) => node.type === 'text' && node.value === '\n';
const isSummary = (node: RootContent) => tagOf(node) === 'summary';
const create = (type: ElementType, props: Props, key: string) => jsxs(type, props, key);

/** Makes a function from trees to React nodes. A node that it has seen gives the same element again. */
export function createRenderer({ id, components, urlTransform, strict, cites = false }: RendererOptions) {
  const elements = new WeakMap<object, ReactNode>();
  const group = createGrouper();
  const splitAtMarkers = createMarkerSplitter();
  const asDrawn = <Node extends Parents>(node: Node, place: Place) =>
    strict ? node : lenientNode(node, place, Boolean(components.blockquote));

  function renderChild(parent: Parents, index: number, place: Place): ReactNode {
    const { children } = parent;
    const node = children[index]!;
    const tag = tagOf(parent);
    if (node.type === 'text') {
      // Line breaks in prose are shown, but not the ones that only lay the HTML out.
      if (node.value !== '\n')
        return place.cites ? splitAtMarkers(node.value, index) : withoutTokens(node.value);
      const [before, after] = [tagOf(children[index - 1]), tagOf(children[index + 1])];
      if (before === 'br' || (tag === 'li' && (!before || !after || BLOCK.test(before) || BLOCK.test(after))))
        return ' ';
      return /^t(able|head|body|r)$/.test(tag) ? null : '\n';
    }
    const live = place.live && index >= children.length - (isSeparator(children.at(-1)!) ? 2 : 1);
    let element = live ? undefined : elements.get(node);
    // A node moves when the tags around it are paired.
    if (element === undefined || (isValidElement(element) && element.key !== String(index))) {
      element = renderNode(node, tag, String(index), { ...place, live, depth: place.depth + 1 });
      const grouped = components[tag] ? undefined : itemProps(parent, index);
      if ((grouped || (tag === 'ol' && !strict)) && isValidElement<Props>(element)) {
        const value = itemNumber(parent, index, Boolean(grouped)) ?? grouped?.value;
        element = cloneElement(element, { ...grouped, value });
      }
      if (!live) elements.set(node, element);
    }
    return element;
  }

  function renderRange(parent: Parents, from: number, to: number, place: Place): ReactNode[] {
    const rendered: ReactNode[] = [];
    for (let index = from; index < Math.min(to, parent.children.length); index++) {
      const child = renderChild(parent, index, place);
      if (Array.isArray(child)) for (const piece of child as ReactNode[]) rendered.push(piece);
      else if (child !== null) rendered.push(child);
    }
    return rendered;
  }

  function renderChildren(parent: Parents, place: Place): ReactNode[] {
    const range = (from: number, to: number) => renderRange(parent, from, to, place);
    // A host's component gets its children as react-markdown gives them.
    return (!components[tagOf(parent)] && group(parent, range)) || range(0, Infinity);
  }

  function renderNode(node: RootContent, parentTag: string, key: string, place: Place): ReactNode {
    if (node.type === 'raw') {
      if (BREAK.test(node.value)) return createElement('br', { ...part(), key });
      const text = withoutTokens(node.value);
      if (!/^(root|blockquote|details)$/.test(parentTag)) return text;
      return create('p', { ...part(), children: place.live ? toPieces([text]) : [text] }, key);
    }
    if (node.type !== 'element') return null;
    if (place.depth > MAX_DEPTH) return textOf(node);
    const inner = UNCITED.test(node.tagName)
      ? { ...place, cites: false, inSvg: place.inSvg || node.tagName === 'svg' }
      : place;
    return renderElement(asDrawn(node, place), parentTag, key, inner);
  }

  function renderElement(node: Element, parentTag: string, key: string, place: Place): ReactNode {
    const { tagName: tag } = node;
    const { live } = place;
    const host = Object.hasOwn(components, tag) ? components[tag] : undefined;
    const type = host ?? (tag as ElementType);
    const props = toProps(node, id, urlTransform);
    if (host && typeof host !== 'string') props.node = node;
    else if (!place.inSvg) props['data-confab'] = '';

    if ((tag === 'td' || tag === 'th') && !host) props[cellLengthAttribute(node)] = '';
    if (tag === 'ol' && !host) Object.assign(props, markerRoom(node));
    if ((tag === 'ul' || tag === 'ol') && !host && isGrouped(node)) props.role = 'list';
    if (tag === 'tbody' && !host) {
      return create(Fragment, { children: renderChildren(node, place) }, key);
    }
    const inner = node.children[0];
    const code = tag === 'pre' && inner?.type === 'element' && inner.tagName === 'code' ? inner : undefined;
    const isPlainCode = !host && !components.code && code?.children.every(({ type }) => type === 'text');

    if (node.children.length && !isPlainCode) {
      const children = renderChildren(node, place);
      const isGrowing = tag === 'p' && !host && live;
      // In an array, a lone string keeps its text node when a sibling joins it.
      props.children =
        host && children.length === 1 ? children[0] : isGrowing ? toPieces(children) : children;
    }
    const hostElement = () =>
      Array.isArray(props.children) ? create(type, props, key) : createElement(type, { ...props, key });

    if (tag === 'pre' || (tag === 'code' && parentTag !== 'pre' && props.className)) {
      const own = host || tag === 'code' ? hostElement() : undefined;
      const content = props.children as ReactNode;
      return <Code key={key} node={code ?? node} inline={tag === 'code'} {...{ live, own, content }} />;
    }
    if (tag === 'a') return <Link key={key} as={type} props={props} />;
    if (tag === 'img') return <Image key={key} as={type} props={props} />;
    if (tag === 'table' && !host) return <Table key={key} {...{ node, live, props }} />;
    if (tag === 'blockquote' && node.data?.isAlert) return <Alert key={key} props={props} />;
    if (tag === 'details' && !host)
      return <Details key={key} props={props} hasSummary={node.children.some(isSummary)} />;
    if (tag === 'input' && !host && props.type === 'checkbox')
      return <TaskBox key={key} checked={props.checked === true} />;
    if (node.properties?.id === 'footnote-label')
      return <FootnoteHeading key={key} id={props.id as string} />;
    return hostElement();
  }

  return (tree: Root, streaming: boolean) => {
    const place = { depth: 0, live: streaming, inSvg: false, cites, direction: directionOfReply(tree) };
    return renderChildren(asDrawn(tree, place), place);
  };
}
