export default {
nds:{
measures:{chain:null}}}
