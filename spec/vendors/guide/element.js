import 'element-plus/dist/index.css'
import 'element-plus/theme-chalk/dark/css-vars.css'
import { offerMount } from './page.js'
import 'samples/element.css'
import { ElButton, ElForm, ElFormItem, ElInput, ElOption, ElSelect } from 'element-plus'

offerMount({
  install() {},
  components: { ElButton, ElForm, ElFormItem, ElInput, ElOption, ElSelect },
  setDark: () => document.documentElement.classList.add('dark'),
})
