import type { ComponentChildren, VNode } from "preact"
import { useEffect } from "preact/hooks"
import { address } from "./api.ts"
import { Icon } from "./Icon.tsx"

interface Props {
  readonly name: string | undefined
  readonly children?: ComponentChildren
}

export const Masthead = ({ children, name }: Props): VNode => {
  useEffect(() => {
    if (name !== undefined) document.title = `${name} · asksort`
  }, [name])
  return (
    <header class="masthead">
      <img src={address("icon.svg")} alt="" width={22} height={22} />
      <strong>asksort</strong>
      <span class="file clip">{name}</span>
      {children}
    </header>
  )
}

export const Alert = ({ children }: { readonly children: ComponentChildren }): VNode => (
  <div class="alert" role="alert">
    <Icon name="warning" />
    <p>{children}</p>
  </div>
)
