export default {
ku:{
countries:{HK:0,MO:0}}}
