export default {
xnr:{
compact:{currency:["¤0 हजार","","¤0 लख","","¤0 क॰","","¤0 अ॰","","¤0 ख॰","","¤0 नील",""]},
zoneNames:{Africa_Western:"पश्चिम अफ़्रीका दा टैम",Hawaii:"हवाई–आल्यूशन दा मानक टैम"},
cities:{"Africa/El_Aaiun":"अल आइयून","Pacific/Enderbury":"कैंटन","Pacific/Kanton":0},
measures:{chain:null,"chain.short":null}}}
