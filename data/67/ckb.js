export default {
ckb_IR:{
persian:{"months.wide":0,"months.abbreviated":0,"months.alone.abbreviated":0,"months.alone.wide":0}}}
