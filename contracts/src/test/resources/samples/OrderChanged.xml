<OrderChanged><restaurant>restaurant-85</restaurant><orderId>orderId-88</orderId><orderNumber>48</orderNumber><version>114</version><at>2026-03-07T17:48:25.120Z</at><table>table-4</table><guest>guest-34</guest><diningOption>diningOption-6</diningOption><note>="no" &lt;pickles&gt;,&#13;
	🍔 שלום_x0007_</note><by>by-78</by></OrderChanged>
