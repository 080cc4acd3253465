<script setup>
import { useField, useRows, useSelector } from '@smudge/vue'
import Input from './Input.vue'

const { form, ui } = defineProps(['form', 'ui', 'byPath', 'submit', 'cancel'])
const hasPrice = useSelector(ui, 'hasPrice')
const [size, seats, tags] = ['size', 'seats', 'tags'].map((path) => useField(form, path))
const lists = ['todo', 'done'].map((path) => useRows(form, path))
</script>

<template>
  <form novalidate @submit="submit">
    <Input :store="form" path="name" />
    <button id="cancel" type="button" @click="cancel">Cancel</button>
    <button id="save" type="submit">Save</button>
    <Input v-if="hasPrice" :store="form" path="price" />
    <Input :store="form" path="level" :options="{ locale: 'de' }" type="range" step="0.125" />
    <Input :store="form" path="at" :options="{ as: 'time', timeZone: 'UTC' }" step="1" />
    <Input :store="form" path="isRush" />
    <Input :store="form" path="file" :options="{ as: 'file' }" />
    <input v-bind="size.option('s')" />
    <input v-bind="size.option('m')" />
    <select v-bind="seats.props">
      <option :value="1">One</option>
      <option :value="2">Two</option>
    </select>
    <select multiple v-bind="tags.props">
      <option>a</option>
      <option id="b">b</option>
    </select>
    <div v-for="(rows, at) in lists" :key="at">
      <div v-for="row in rows.value" :key="row.key">
        <Input
          v-for="key in ['title', 'hours']"
          :key
          :store="byPath ? form : row.part"
          :path="byPath ? `${row.path}.${key}` : key"
        />
      </div>
    </div>
  </form>
</template>
