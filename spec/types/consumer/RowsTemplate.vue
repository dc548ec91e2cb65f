<script setup lang="ts">
import { h } from 'vue'
import { PopoverTrigger as MyPopover, type Notice, type TipSlotProps } from 'vue-tipbus'
import { exactly } from './exactly'

interface User {
  id: string
  name: string
}
const users = new Map<string | undefined, User>()
const getUser = (cell: HTMLElement) => users.get(cell.dataset.id)

async function loadOrders({ item, signal }: { item: User; signal: AbortSignal }) {
  return (await (await fetch(`/orders/${item.id}`, { signal })).json()) as number[]
}

const [isUser, isOrders, isText] = [exactly<User>(), exactly<number[]>(), exactly<string>()]
const [isElement, isNumber, isNotice] = [
  exactly<HTMLElement>(),
  exactly<number>(),
  exactly<Notice>(),
]

const card = ({ close }: TipSlotProps) => [h('button', { onClick: close })]
h(MyPopover, { getItem: getUser, placement: 'top' }, { content: card })
h(MyPopover, { content: 'A' })
h(MyPopover)
</script>

<template>
  <TooltipTrigger
    selector="[data-id]"
    :get-item="(cell) => users.get(cell.dataset.id)"
    :get-item-key="(user) => isUser(user)"
    :load-data="loadOrders"
    @show="(notice) => isNotice(notice)"
  >
    <template #content="{ item, data, target }">
      {{ isUser(item) }} {{ isOrders(data) }}
      {{ isElement(target) }}
      <!-- @vue-expect-error: a user has no such field -->
      {{ item.nmae }}
      <!-- @vue-expect-error: nor has an array -->
      {{ data.total }}
    </template>
    <template #loading="props">
      {{ isUser(props.item) }} {{ isElement(props.target) }}
      <!-- @vue-expect-error: the data has yet to come -->
      {{ props.data }}
    </template>
    <template #error="{ item, error, retry, close }">
      <button @click="retry" @keydown.esc="close">{{ isUser(item) }} {{ error }}</button>
    </template>
  </TooltipTrigger>

  <MyPopover :get-item="getUser" :load-data="async ({ item }) => item.name">
    <template #title="{ item }">{{ isUser(item) }}</template>
    <template #content="{ data }">{{ isText(data) }}</template>
  </MyPopover>

  <MyPopover v-slot="{ data }" target="a" :load-data="async ({ target }) => target.tabIndex">
    {{ isNumber(data) }}
  </MyPopover>

  <!-- @vue-expect-error: this is not the row that loadOrders takes -->
  <MyPopover :get-item="(cell) => cell.tabIndex" :load-data="loadOrders" />
</template>
