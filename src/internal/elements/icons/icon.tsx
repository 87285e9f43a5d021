'use client';
import { isValidElement } from 'react';
import { useSettings } from '../../../react/provider/settings';
import type { IconComponent, IconName } from '../../../react/styling/icon-names';

/** An icon that the `icons` prop can replace. */
export function icon(name: IconName, Default: IconComponent): IconComponent {
  return function Icon(props) {
    const Drawn = useSettings().icons?.[name] ?? Default;
    if (isValidElement(Drawn))
      throw new TypeError(
        `\`icons.${name}\` takes a component, as in { ${name}: MyIcon }, and not <MyIcon />.`,
      );
    return <Drawn {...props} />;
  };
}
