export default {
st:{
gregorian:{"months.abbreviated":["Phe","Kol","Hlb","Mme","Mot","Jan","Upu","Pha","Leo","Mph","Pun","Tsh"],"months.alone.abbreviated":["Phe","Kol","Hlb","Mme","Mot","Jan","Upu","Pha","Leo","Mph","Pun","Tsh"]}}}
