export default {
zu:{
gregorian:{"periods.wide":{afternoon1:"emini",evening1:"ntambama",morning1:"entathakusa",morning2:"ekuseni",night1:"ebusuku"},"periods.narrow":{afternoon1:"emini",evening1:"ntambama",morning1:"entathakusa",morning2:"ekuseni",night1:"ebusuku"},clocks:0}}}
