export default {
lmo:{
numbers:{group:"'"}}}
