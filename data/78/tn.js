export default {
tn:{
numbers:{group:"'"}}}
