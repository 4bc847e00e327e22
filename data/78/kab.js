export default {
kab:{
gregorian:{"days.abbreviated":["Acer","Arim","Aram","Ahad","Amhad","Sem","Sed"],"days.narrow":["C","R","R","H","M","S","S"],"days.short":["Acer","Arim","Aram","Ahad","Amhad","Sem","Sed"],"days.wide":["Acer","Arim","Aram","Ahad","Amhad","Sem","Sed"],"days.alone.abbreviated":["Acer","Arim","Aram","Ahad","Amhad","Sem","Sed"],"days.alone.narrow":["C","R","R","H","M","S","S"],"days.alone.short":["Acer","Arim","Aram","Ahad","Amhad","Sem","Sed"],"days.alone.wide":["Acer","Arim","Aram","Ahad","Amhad","Sem","Sed"]},
compact:{currency:["0G¤","","","¤ 0M","","","0L¤","","","¤ 0T","",""]}}}
